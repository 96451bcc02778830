<?php
class Visitor
{
    var $name;
    function getName() { return $this->name; }
    function getRank() { return 'guest'; }
}

class Theme extends Smarty
{
    function Theme()
    {
        $this->left_delimiter = '<{';
        $this->right_delimiter = '}>';
        $this->register_function('link', 'make_link');
        $this->register_modifier('digits', 'intval');
    }
}

function make_link($params, &$smarty) { return '<a href="/to/' . $params['page'] . '">more</a>'; }
function smarty_modifier_shout($text) { return strtoupper($text); }

$theme = new Theme();
