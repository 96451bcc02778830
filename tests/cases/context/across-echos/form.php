<?php
$value = htmlspecialchars($_GET['value']);

echo '<input name="first" value="';
echo $value;
echo '">';

echo '<input name="second" value=';
echo $value; // expect: xss
echo '>';

echo '<a href="';
if (isset($_GET['external'])) {
    echo $value; // expect: xss
} else {
    echo '/find?q=';
    echo $value;
}
echo '">Find</a><!-- ';
echo $value;
echo ' -->';
