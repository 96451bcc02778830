<?php
session_start();
echo $_SESSION['user_name'];
echo $_SESSION['draft:' . date('j')];
echo $_SESSION['filter:' . date('j')]; // expect: xss
echo $_SESSION['filter:7']; // expect: xss
