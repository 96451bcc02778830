<?php
function tag_release(string $version): void
{
    if (preg_match('~^v\d+(?:\.\d+){1,2}$~D', $version) === 1) {
        shell_exec("git tag $version");
    }
    if (preg_match('~^v\d+(?:\.\d+){1,2}~', $version) === 1) {
        shell_exec("git tag stable-$version"); // expect: cmdi
    }
    if (preg_match('~^v\d+$~m', $version) === 1) {
        shell_exec("git tag major-$version"); // expect: cmdi
    }
    if (!preg_match('~[^a-z0-9]~i', $version)) {
        shell_exec("git tag build-$version");
    }
}

tag_release($_POST['version'] ?? '');
