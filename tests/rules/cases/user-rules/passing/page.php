<?php
echo vendor_pick($_GET['key'], 'fixed');
echo vendor_pick('key', $_GET['value']); // expect: xss

vendor_copy($_GET['value'], $copy);
echo $copy; // expect: xss
