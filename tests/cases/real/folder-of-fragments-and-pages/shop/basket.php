<?php
require __DIR__ . '/../settings.php';
if ($show_basket) $caption = 'Basket';
echo $caption;
