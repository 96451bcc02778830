<?php
$audio = $video = 'ffmpeg -i /srv/in.mov';
$video .= " -b:v {$_POST['rate']}";
$audio .= ' -b:a ' . intval($_POST['rate']);
foreach (['-y', '-nostdin'] as $flag) {
    $video .= " $flag";
    $audio .= " $flag";
}
$audio .= ' /srv/out.mp3';
$video .= ' /srv/out.mp4';

exec($video); // expect: cmdi
exec($audio);
$video = 'sync';
$video .= ' /srv/out.mp4';
exec($video);
