<?php
class SpecialQuiz extends SpecialPage
{
    public function execute($subpage)
    {
        $name = $this->getRequest()->getText('name');
        $out = $this->getOutput();
        $out->addHTML(Html::element('p', ['title' => $name], $name) . $this->msg('quiz-for', $name)->escaped());
        $out->addHTML(Html::rawElement('p', [], $subpage)); // expect: xss
        $out->addHTML($this->msg('quiz-for', $name)->text()); // expect: xss
        $db = wfGetDB(DB_REPLICA);
        $db->select('quiz', '*', ['name' => $name, 'owner = ' . $db->addQuotes($name)]);
        $db->select('quiz', '*', ["name = '$name'"]); // expect: sqli
    }
}
