<?php
$origin = $_POST['origin'] ?? '';

switch ($_POST['choice'] ?? '') {
    case 'accept':
        header(sprintf('Location: %s', trim($origin)), true, 303); // expect: open-redirect
        break;
    case 'review':
        header('Location: /privacy?' . http_build_query(['origin' => $origin]), true, 303);
        break;
    case 'partner':
        header("location: https://$origin/welcome"); // expect: open-redirect
        break;
    default:
        header("location: https://museum.example/welcome?from=$origin");
}
