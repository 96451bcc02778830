<?php
$basket = ['tea' => 1, 'rice' => 2];
unset($basket[$_GET['remove']]);
echo key($basket);
$basket[$_GET['add']] = 1;
echo key($basket); // expect: xss
