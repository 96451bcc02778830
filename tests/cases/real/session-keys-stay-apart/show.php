<?php
echo $_SESSION['form']['name']; // expect: xss
echo $_SESSION['form']['step'];
echo $_SESSION['user'];
foreach ($_SESSION as $part) {
    echo $part['name']; // expect: xss
}
