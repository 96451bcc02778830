<?php
$formats = ['jpeg' => 'jpg', 'png' => 'png', 'webp' => 'webp'];
$suffix = $formats[$_GET['format']] ?? 'jpg';
$geometry = sprintf('%dx%d', $_GET['width'], $_GET['height']);

$command = 'convert /srv/img/cover.tif -resize ' . $geometry;
if (isset($_GET['quality'])) {
    $command .= ' -quality ' . abs((int) $_GET['quality']);
}
shell_exec("$command /srv/img/small.$suffix");

$command .= ' -rotate ' . htmlspecialchars($_GET['angle']);
shell_exec("$command /srv/img/turned.$suffix"); // expect: cmdi
