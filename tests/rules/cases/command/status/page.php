<?php
echo shell_exec('who'); // expect: xss
exec('last', $lines, $status);
echo $lines[0]; // expect: xss
echo $status;
echo fread(popen('uptime', 'r'), 100); // expect: xss
echo getenv('MOTD');
