<?php
function run_job(array $job): void
{
    $kind = array_shift($job);
    if ($kind === 'resize') {
        exec('mogrify -resize 50% ' . $job[0]); // expect: cmdi
        exec('mogrify -resize 50% ' . escapeshellarg($job[0]));
    }
}

run_job(['resize', '/srv/images/' . $_POST['image'], 'low-priority']);
