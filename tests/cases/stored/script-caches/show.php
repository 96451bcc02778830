<?php
echo xcache_get('motto'); // expect: xss
echo wincache_ucache_get('visits');
