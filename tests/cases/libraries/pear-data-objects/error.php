<?php
$error = PEAR::raiseError('No boat is called ' . $_GET['name']);
if (PEAR::isError($error)) echo $error->getMessage(); // expect: xss
echo PEAR::raiseError('The harbour is closed')->getMessage();
