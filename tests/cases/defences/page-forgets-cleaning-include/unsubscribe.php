<?php
$link = mysqli_connect('localhost', 'news', '', 'news');
mysqli_query($link, "DELETE FROM readers WHERE email = '{$_POST['email']}'"); // expect: sqli
