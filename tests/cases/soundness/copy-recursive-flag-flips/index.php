<?php
function render_value($value, bool $escape = true): string
{
    if (is_array($value)) {
        $items = '';
        foreach ($value as $item) {
            $items .= '<li>' . render_value($item, false) . '</li>';
        }
        return "<ul>$items</ul>";
    }
    return $escape ? htmlspecialchars($value) : $value;
}

echo render_value($_POST['answers'] ?? []); // expect: xss
echo htmlspecialchars(render_value($_POST['answers'] ?? []));
