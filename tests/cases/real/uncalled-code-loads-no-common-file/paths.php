<?php
define('STYLES', 'skins/' . SKIN . '/styles');
