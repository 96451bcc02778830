<?php
echo substr($_SERVER['HTTP_ACCEPT_LANGUAGE'], 0, 2);
include 'lang/' . substr($_GET['lang'], 0, 2) . '.php';
echo substr($_GET['title'], 0, 40); // expect: xss
echo substr($_GET['title'], 0, -2); // expect: xss
