<?php
function go(string $url): never
{
    header("Location: $url", true, 303); // expect: open-redirect
    exit;
}

$target = $_POST['return_to'];

switch ($_POST['step']) {
    case 'profile':
        header('Location: https://club.example/members/' . $target);
        break;
    case 'partner':
        header('Location: https://club.example' . $target); // expect: open-redirect
        break;
    case 'listed':
        header('Location: ' . (in_array($target, ['/home', '/inbox'], true) ? $target : '/home'));
        break;
    case 'trace':
        header('X-Came-From: ' . $target);
        break;
    default:
        go($target);
}
