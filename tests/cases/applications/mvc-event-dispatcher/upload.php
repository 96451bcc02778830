<?php
require __DIR__ . '/Events.php';

$events = new Events();
$events->on('photo.uploaded', [new Thumbnailer(), 'uploaded']);
$events->on('photo.uploaded', function (array $photo) {
    echo '<p>Saved ' . $photo['caption'] . '</p>'; // expect: xss
});
$events->on('page.finished', function (array $page) {
    echo '<footer>' . $page['caption'] . '</footer>';
});

$events->emit('photo.uploaded', [
    'geometry' => $_POST['geometry'],
    'quality' => min(95, (int) $_POST['quality']),
    'caption' => $_POST['caption'],
]);
$events->emit('page.finished', ['caption' => 'Camera club gallery']);
