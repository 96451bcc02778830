<?php
return [
    'cache' => ['dir' => '/var/cache/site', 'bucket' => $_COOKIE['bucket'] ?? 'default'],
    'logs' => ['dir' => '/var/log/site', 'bucket' => 'web'],
];
