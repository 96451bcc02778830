<?php
class Draft
{
    public $title = '';
    public $state = '';

    public function retitle(Draft $parent, string $title): void
    {
        $this->title = $title;
        $this->state = 'changed';
        if ($parent->state === '') {
            exit;
        }
        $parent->state = 'seen';
    }
}

$root = new Draft();
$root->retitle($root, $_POST['title']);
echo $root->title; // expect: xss
echo $root->state;
