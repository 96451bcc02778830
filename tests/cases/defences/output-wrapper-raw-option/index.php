<?php
function cell(string $text, array $options = []): string
{
    if (empty($options['raw'])) {
        $text = htmlspecialchars($text);
    }
    $class = $options['class'] ?? 'plain';
    return "<td class=\"$class\">$text</td>";
}

echo '<tr>';
echo cell($_GET['sku']);
echo cell($_GET['name'], ['class' => 'wide']);
echo cell($_GET['remark'], ['raw' => true]); // expect: xss
echo '</tr>';
