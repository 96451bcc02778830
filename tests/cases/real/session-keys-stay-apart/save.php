<?php
$_SESSION['form']['name'] = $_POST['name'];
$_SESSION['form']['step'] = 'second';
