<?php
class SearchPage
{
    public function show(Input $input): void
    {
        $view = new View();
        $view->assign('term', $input->get('q'));
        $view->assign('page', $input->number('page'));
        $view->display('search');
    }
}
