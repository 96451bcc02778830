<?php
file_put_contents(__DIR__ . '/var/' . getenv('LOG'), $_GET['event'], FILE_APPEND);
file_put_contents(__DIR__ . '/cache/page_' . md5(getenv('PAGE')), $_GET['query']);
file_put_contents(__DIR__ . '/notes/note_' . time(), $_GET['note']);
