<?php
function escape_deep($data)
{
    if (is_array($data)) {
        return array_map('escape_deep', $data);
    }
    return htmlspecialchars(trim($data), ENT_QUOTES, 'UTF-8');
}

$_POST = escape_deep($_POST);

echo '<p>Ship to ' . $_POST['address']['street'] . '</p>';
foreach ($_POST['extras'] as $code => $label) {
    echo "<dt>$code</dt>"; // expect: xss
    echo "<dd>$label</dd>";
}
