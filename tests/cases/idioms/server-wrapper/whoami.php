<?php
$server = $_SERVER;
echo $server['REMOTE_ADDR'];
echo $server['HTTP_USER_AGENT']; // expect: xss
echo $server['REQUEST_URI']; // expect: xss
