<?php
const VIEW_PRINT = 'print';

function caption(string $text): void
{
    if (VIEW === VIEW_PRINT) {
        echo '<h1>' . $text . '</h1>'; // expect: xss
    } else {
        echo '<h1>' . htmlspecialchars($text) . '</h1>';
    }
}
caption($_GET['caption'] ?? '');
