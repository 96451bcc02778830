<?php
function print_item(string $item): void
{
    static $first = true;
    if ($first) {
        $first = false;
        echo '<b>' . htmlspecialchars($item) . '</b>';
        return;
    }
    echo ', ' . $item; // expect: xss
}

foreach (explode(',', $_GET['items'] ?? '') as $item) {
    print_item($item);
}
