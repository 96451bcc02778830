<?php
require_once 'start.php';
echo STYLES;
