<h2><?php echo $caption; // expect: xss
