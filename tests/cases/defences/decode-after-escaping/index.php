<?php
function display_name($value)
{
    return htmlspecialchars(urldecode($value));
}
function display_folder($value)
{
    return urldecode(htmlspecialchars($value));
}

echo '<li>' . display_name($_GET['name']) . '</li>';
echo '<li>' . display_folder($_GET['folder']) . '</li>'; // expect: xss
