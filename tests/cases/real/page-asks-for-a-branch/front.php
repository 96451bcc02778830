<?php
require 'start.php';
echo $skin;
