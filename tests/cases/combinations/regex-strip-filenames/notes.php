<?php
const NOTES = '/var/lib/notes/';

function slug(string $name): string
{
    return preg_replace('/[^\w-]+/', '_', $name);
}

function without_parent(string $name): string
{
    return str_replace('../', '', $name);
}

$name = $_POST['name'] ?? 'untitled';
file_put_contents(NOTES . slug($name) . '.md', "# New note\n");
file_put_contents(NOTES . without_parent($name) . '.md', "# New note\n"); // expect: path-traversal
file_put_contents(NOTES . preg_replace('/\s+/', '_', $name) . '.md', "# New note\n"); // expect: path-traversal
file_put_contents(NOTES . hash('sha256', $name) . '.md', "# New note\n");
