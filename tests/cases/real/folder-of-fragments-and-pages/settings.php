<?php
$show_basket = getenv('BASKET');
