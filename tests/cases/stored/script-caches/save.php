<?php
xcache_set('motto', $_POST['motto']);
wincache_ucache_set('visits', (int) $_POST['visits']);
