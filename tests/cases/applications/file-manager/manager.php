<?php
$base = realpath(__DIR__ . '/storage');
$action = isset($_REQUEST['do']) ? $_REQUEST['do'] : 'list';

function inside($base, $relative)
{
    $path = realpath($base . '/' . $relative);
    if ($path === false || strpos($path, $base . '/') !== 0) {
        die('Outside the store');
    }
    return $path;
}

switch ($action) {
    case 'view':
        readfile(inside($base, $_GET['file']));
        break;
    case 'delete':
        foreach ((array) $_POST['files'] as $file) {
            @unlink("$base/$file"); // expect: path-traversal
        }
        break;
    case 'rename':
        $extension = pathinfo($_POST['to'], PATHINFO_EXTENSION);
        rename(inside($base, $_POST['from']), $base . '/' . uniqid() . '.' . $extension);
        break;
    case 'zip':
        $names = implode(' ', array_map('escapeshellarg', $_POST['files']));
        exec("zip -q out.zip -- $names");
        exec(sprintf('zip -q -P %s out.zip -- %s', $_POST['password'], $names)); // expect: cmdi
        break;
    case 'touch':
        touch($base . '/' . preg_replace('/[^\w.-]+/', '_', $_POST['name']));
        break;
    default:
        foreach (scandir($base . '/' . $_GET['folder']) as $entry) { // expect: path-traversal
            echo '<li>' . $entry . '</li>'; // expect: xss
        }
}
