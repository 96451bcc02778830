<?php
function slugify(string $title): string
{
    $title = strtolower(trim($title));
    return trim(preg_replace('/[^a-z0-9]+/', '-', $title), '-');
}
function tidy_name(string $title): string
{
    $title = strtolower(trim($title));
    return trim(preg_replace('/\s+/', '-', $title), '-');
}

file_put_contents('/srv/wiki/pages/' . slugify($_POST['title']) . '.txt', 'New page');
file_put_contents('/srv/wiki/talk/' . tidy_name($_POST['title']) . '.txt', 'New page'); // expect: path-traversal
