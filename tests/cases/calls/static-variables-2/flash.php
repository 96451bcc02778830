<?php
function flash(?string $message = null): array
{
    static $messages = [];
    if ($message !== null) {
        $messages[] = $message;
    }
    return $messages;
}

function next_id(string $seed): string
{
    static $count = 0;
    $count += strlen($seed);
    return 'field-' . $count;
}

function previous_term(string $term): string
{
    static $last = '';
    $before = $last;
    $last = $term;
    return $before;
}

flash('Saved ' . $_POST['title']);
echo '<ul><li>' . implode('<li>', flash()) . '</ul>'; // expect: xss
echo '<label>' . next_id($_POST['title']) . '</label>';
previous_term($_POST['term']);
echo '<p>' . previous_term('') . '</p>'; // expect: xss
