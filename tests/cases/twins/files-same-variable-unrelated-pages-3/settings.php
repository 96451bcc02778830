<?php
$cacheDir = '/var/cache/atlas/';
