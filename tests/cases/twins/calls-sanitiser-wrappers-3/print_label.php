<?php
function shell_word(string $word): string
{
    $word = trim($word);
    return escapeshellarg($word);
}

function shell_phrase(string $phrase): string
{
    escapeshellarg($phrase);
    return '"' . trim($phrase) . '"';
}

function title_option(string $title): string
{
    return ' -t ' . shell_word($title);
}

exec('lp -t ' . shell_phrase($_POST['job']) . ' /srv/label.ps'); // expect: cmdi
exec('lp -t ' . shell_word($_POST['job']) . ' /srv/label.ps');
exec('lp' . title_option($_POST['job']) . ' /srv/label.ps');
