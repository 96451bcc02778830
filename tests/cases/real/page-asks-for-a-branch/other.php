<?php
define('ASKS_A', true);
define('ASKS_B', true);
define('ASKS_C', true);
define('ASKS_D', true);
define('ASKS_E', true);
define('ASKS_F', true);
define('ASKS_G', true);
define('ASKS_H', true);
define('ASKS_I', true);
require 'other_start.php';
