<?php
const RELOAD = 'reload';
$verb = $_POST['verb'];
$unit = $_POST['unit'];

if ('status' !== $verb && $verb !== RELOAD) {
    exit('Unsupported');
}
exec("systemctl $verb nginx");

if ($unit === 'nginx' || $verb === 'status') {
    exec("systemctl status $unit"); // expect: cmdi
}
if (!($unit !== 'cron') && $verb === 'status') {
    exec("systemctl status $unit");
}
