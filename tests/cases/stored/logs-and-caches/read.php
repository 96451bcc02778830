<?php
echo file_get_contents(__DIR__ . '/var/banner.html');
echo file_get_contents(__DIR__ . '/var/' . getenv('LOG')); // expect: xss
echo file_get_contents(__DIR__ . '/cache/page_' . md5('menu' . getenv('LANG')));
echo file_get_contents(__DIR__ . '/notes/note_' . getenv('NOTE')); // expect: xss
