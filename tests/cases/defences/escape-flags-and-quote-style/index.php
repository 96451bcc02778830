<?php
function attr($value)
{
    return htmlspecialchars($value, ENT_QUOTES | ENT_HTML5, 'UTF-8');
}
function text($value)
{
    return htmlspecialchars($value, ENT_NOQUOTES, 'UTF-8');
}

echo '<input name="city" value="' . attr($_POST['city']) . '">';
echo '<input name="street" value="' . text($_POST['street']) . '">'; // expect: xss
echo '<p>' . text($_POST['street']) . '</p>';
