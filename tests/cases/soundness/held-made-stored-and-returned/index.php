<?php
class Heading
{
    public string $text = '';
}
class Page
{
    public ?Heading $heading = null;

    public function addHeading(): Heading
    {
        $heading = new Heading();
        $this->heading = $heading;
        return $heading;
    }
}
$page = new Page();
$page->addHeading()->text = $_GET['x'];
echo $page->heading->text; // expect: xss
