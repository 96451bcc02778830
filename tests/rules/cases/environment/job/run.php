<?php
system('mail ' . getenv('RECIPIENT')); // expect: cmdi
system('mail ' . $_ENV['RECIPIENT']); // expect: cmdi
system('mail ' . $argv[1]); // expect: cmdi
system('mail ' . escapeshellarg($argv[1]));
system('mail ' . $_SESSION['recipient']);
