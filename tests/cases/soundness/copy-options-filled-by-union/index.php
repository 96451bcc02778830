<?php
function heading(string $text, array $options = []): string
{
    $options += ['escape' => false, 'class' => 'title'];
    if ($options['escape']) {
        $text = htmlspecialchars($text);
    }
    return '<h2 class="' . $options['class'] . '">' . $text . '</h2>';
}

echo heading($_GET['section'], ['escape' => true]);
echo heading($_GET['section'], ['class' => 'small']); // expect: xss
