<?php
$version = $_POST['version'];

if (preg_match('~^v\d+\.\d+~', $version) === 1) {
    exec("git tag $version"); // expect: cmdi
}
if (preg_match('~^v\d+\.\d+$~m', $version)) {
    exec("git tag $version"); // expect: cmdi
}
if (preg_match('~^stable|beta$~', $version)) {
    exec("git tag $version"); // expect: cmdi
}
if (preg_match('~\Av\d+\.\d+(?:-rc\d)?\z~', $version) !== 1) {
    exit('Not a version');
}
exec("git tag $version");
