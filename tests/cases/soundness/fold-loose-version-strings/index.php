<?php
function render_note(string $apiVersion, string $note): void
{
    if ($apiVersion == '1.0') {
        echo "<div>$note</div>"; // expect: xss
    } else {
        echo '<div>' . htmlspecialchars($note) . '</div>';
    }
}

render_note('1.00', $_GET['legacy_note'] ?? '');
render_note('2.0', $_GET['note'] ?? '');
